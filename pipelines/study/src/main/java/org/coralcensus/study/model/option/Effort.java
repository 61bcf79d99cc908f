package org.coralcensus.study.model.option;

import java.util.function.Consumer;

/**
 * What never changes a model's results. To cancel a model, interrupt the thread that runs it.
 *
 * @param progress gets a line as each group is begun
 */
public record Effort(int threads, Consumer<String> progress) {}
