"""The keys of question and exam files, as typed models. They also give the JSON Schema."""
