def encode_string(text):
    return {}, ""
