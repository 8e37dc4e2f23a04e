"""Order sheets and layouts in, workbooks out."""
