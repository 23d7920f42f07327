"""An explanation as text that fits a screen: the result, what it is mostly made of, and why."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from tierfall.database import Row
from tierfall.review.explanations import stream_of

SCREEN = 60  # lines
LISTED = 15  # streams
_LABELS = ("{}", "plant {}", "province {}", "{}", "{}", "{} part")


def narrate(
    subject: str,
    pollutant: str,
    year: int,
    lines: Sequence[Row],
    cell: Row | None = None,
    *,
    everything: bool = False,
) -> list[str]:
    """`lines` and `cell` are those of `explain` or `explain_cell`."""
    by_stream = defaultdict(list)
    for line in lines:
        if everything or not line["is_routine"]:
            by_stream[stream_of(line)].append(line)
    streams = cell["streams"] if cell else _streams(lines, pollutant)
    figures = [stream["tonnes"] for stream in streams if stream["tonnes"] is not None]
    if cell:
        total = cell["notation_key"] or f"{cell['value']:.7g} {cell['unit']}"
    else:
        total = f"{sum(figures):.7g} t" if figures else "no emission"
    shown = [stream for stream in streams if everything or stream["tonnes"] != 0] or streams
    heading = [f"{subject}, {pollutant}, {year}: {total}", ""] if cell or len(streams) > 1 else []
    blocks = [list(_block(s, by_stream[stream_of(s)], pollutant, year)) for s in shown]
    zeros = len(streams) - len(shown)
    text = heading + [line for block in blocks for line in block]
    if everything or (len(text) < SCREEN and len(shown) <= LISTED):
        return text + ([f"{zeros:,} streams of zero are left out: --all shows them."] * bool(zeros))

    text = [*heading, *_largest(shown, sum(figures), zeros), ""] if heading else []
    advice = "For one plant, add --activity A --plant P. --all shows every stream and line."
    room = SCREEN - len(text) - 2
    text += blocks[0] if len(blocks[0]) <= room else [*blocks[0][: room - 1], "  ..."]
    for block in blocks[1:LISTED]:
        if len(text) + len(block) >= SCREEN:
            break
        text += block
    return [*text, advice]


def _streams(lines: Sequence[Row], pollutant: str) -> list[Row]:
    """The largest first, and last those that have no emission."""
    found: dict[tuple[str | None, ...], Row] = {}
    for line in lines:
        if line["pollutant"] == pollutant:
            found.setdefault(stream_of(line), line)  # its result, if it has one
    return sorted(found.values(), key=lambda r: 1 if r["tonnes"] is None else -abs(r["tonnes"]))


def _name(stream: Row) -> str:
    named = zip(_LABELS, stream_of(stream), strict=True)
    return ", ".join(label.format(name) for label, name in named if name)


def _largest(streams: Sequence[Row], total: float, zeros: int) -> Iterator[str]:
    def row(tonnes: float, what: str) -> str:
        return f"{tonnes:14.7g} t {f'{tonnes / total:.1%}' if total else '':>7}  {what}"

    emitting = [stream for stream in streams if stream["tonnes"] is not None]
    for stream in emitting[:LISTED]:
        yield row(stream["tonnes"], f"{_name(stream)}  [{stream['method']}]")
    if rest := emitting[LISTED:]:
        yield row(sum(stream["tonnes"] for stream in rest), f"{len(rest):,} smaller streams")
    for count, what in ((zeros, "of zero"), (len(streams) - len(emitting), "with no figure")):
        if count:
            yield f"{'':26}{count:,} streams {what}"


def _block(stream: Row, lines: Sequence[Row], pollutant: str, year: int) -> Iterator[str]:
    """One stream: its pollutant, and then any that this is a ratio or a sum of."""
    for gas in dict.fromkeys([pollutant, *(line["pollutant"] for line in lines)]):
        own = [line for line in lines if line["pollutant"] == gas]
        yield f"{_name(stream)}: {gas} in {year}"
        if not own or own[0]["role"] != "result":
            yield "  result  no emission: no candidate applies"
        for line in own:
            yield from _line(line)
        if gas == pollutant and (share := stream.get("inside_share", 1)) < 1:
            yield f"  counts  {share:.1%} of it, which lies within the EMEP area"
        yield ""


def _line(line: Row) -> Iterator[str]:
    if line["role"] == "result":
        yield f"  result  {line['detail']}  [{line['method']}]"
        return
    source = "plain SQL"
    if line["file"]:
        sheet = f", sheet {line['sheet']}" if line["sheet"] else ""
        file = PurePath(*PurePath(line["file"]).parts[-2:])
        source = f"{file}{sheet}, row {line['file_row']}, load {line['load']}"
    reason = f": {line['reason']}" if line["reason"] else ""
    yield f"  {line['role']:6}  {line['detail']}{reason}  ({source})"
    if line["role"] == "used" and line["reference"]:
        yield f"          {' '.join(line['reference'].split())}"
