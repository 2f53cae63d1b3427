package org.swarmpca.server.store;

import java.util.List;

/**
 * A run as it is stored and archived, each part as JSON.
 *
 * @param about what never changes: data set, method and starting settings
 * @param progress its state, settings, latest frame and, once finished, its result
 * @param summary the line that "My runs" shows
 */
public record SavedRun(
    String about, String progress, String summary, List<String> history, List<String> changes) {}
