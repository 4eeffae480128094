"""What a sheet says, as the blocks of `model`. `document` puts them in order."""
