// Replace this file to add set and show rules of your own. They come last, so they win.
