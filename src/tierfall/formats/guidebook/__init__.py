"""The factor database of the EMEP/EEA guidebook."""
