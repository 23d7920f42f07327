"""The files of the UNFCCC's reporting tool."""
