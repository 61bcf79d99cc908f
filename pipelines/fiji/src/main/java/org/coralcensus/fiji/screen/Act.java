package org.coralcensus.fiji.screen;

/**
 * Something that a button and a key both do.
 *
 * @param key a letter or digit, or empty
 */
public record Act(String label, String key, String help, Runnable work) {}
