"""What students answered, from tables and from scans."""
