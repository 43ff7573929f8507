"""Numbers, units, formulas, the exam model, tables and errors. Imports no other folder."""
