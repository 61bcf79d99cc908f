package org.coralcensus.models.option;

import java.util.function.Consumer;

/**
 * What never changes a model's results. To cancel a model, interrupt the thread that runs it.
 *
 * @param progress gets a line as each group is begun, and every two seconds of a bootstrap, from
 *     any thread
 */
public record Execution(int threads, Consumer<String> progress) {}
