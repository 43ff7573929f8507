"""LTI 1.3, with Examsmith as the tool and the LMS as the platform."""
