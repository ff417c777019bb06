"""What pages and API views of any subject share."""
