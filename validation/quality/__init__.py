"""Dashboards, rules, agreement and annotators."""
