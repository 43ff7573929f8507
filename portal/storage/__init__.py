"""What the portal keeps in its database, and the rules by which that may change."""
