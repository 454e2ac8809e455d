"""What an archive holds: its folders and zips, and which of their files are submissions."""
