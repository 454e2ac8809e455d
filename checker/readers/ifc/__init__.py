"""From an IFC model, in any of its forms, to a document in the shape of `haikan/1`."""
