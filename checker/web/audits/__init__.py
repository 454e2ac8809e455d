"""Audits begun on the page. They are the one thing that the server holds from one request to the next."""
