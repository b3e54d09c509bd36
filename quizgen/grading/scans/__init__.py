"""Reading scanned and photographed answer sheets."""
