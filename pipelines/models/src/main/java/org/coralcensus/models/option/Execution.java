package org.coralcensus.models.option;

import java.util.function.Consumer;

/**
 * What never changes a model's results. To cancel a model, interrupt the thread that runs it.
 *
 * @param progress gets a line as each group is begun
 */
public record Execution(int threads, Consumer<String> progress) {}
