"""PostgreSQL features and file storage."""
