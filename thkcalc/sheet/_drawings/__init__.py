"""The pictures of a sheet, each as inline SVG."""
