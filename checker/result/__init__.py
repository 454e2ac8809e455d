"""The result, `haikan-result/1`, and how it is put together."""
