"""Made from the catalogue by tools/Birthspan.Manual. Do not edit it."""

VERSION = "1.0.0"
