"""Reading plans of any format onto one plane, by what their layers stand for."""
