// Writes exceljs.xlsx. The figures are invented.
const ExcelJS = require("exceljs");

const book = new ExcelJS.Workbook();
const sheet = book.addWorksheet("Fuels");
sheet.addRows([
  ["Plant: Kiln K"],
  ["Activity", "Fuel", "Consumption (t)", null, null],
  [null, null, 2021, 2022, 2023],
  ["kiln", "coke", 1, 125000, { richText: [{ text: "100" }, { text: "1", font: { vertAlign: "superscript" } }] }],
  [null, "fuel-oil", 2, 20, { richText: [{ text: "90 ", font: { strike: true } }, { text: "30" }] }],
  ["kiln", "lpg", 3, 5, 6],
  ["kiln", "gas-oil", 4, 7, 8],
  ["Total", null, { formula: "SUM(C4:C7)", result: 10 }],
]);
sheet.mergeCells("C2:E2");
sheet.mergeCells("A4:A5");
sheet.getCell("D4").numFmt = "#,##0,";
sheet.getCell("D5").note = "Estimated";
sheet.getRow(6).hidden = true;
sheet.getColumn(3).hidden = true;
sheet.getCell("B7").font = { strike: true };

const shown = book.addWorksheet("Shown", { state: "hidden" });
shown.addRow([0.008, 0.8, new Date(Date.UTC(2023, 0, 1)), { formula: "1/0", result: { error: "#DIV/0!" } }, "a & <b>"]);
["0.0%", "0.0_%", "yyyy-mm-dd"].forEach((format, i) => (shown.getCell(1, i + 1).numFmt = format));

book.xlsx.writeFile("exceljs.xlsx");
