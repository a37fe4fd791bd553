"""The command language, which is read with no weights."""
