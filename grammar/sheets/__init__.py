"""What is known of a drive, and the forms that turn it into a query."""
