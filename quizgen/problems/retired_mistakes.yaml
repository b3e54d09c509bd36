# Mistakes that the bundled problems no longer make. Users' files may still name them.
{}
