package io.saddlepath.contracts.job;

import java.util.List;

/**
 * Part of a list of jobs.
 *
 * @param total the length of the whole list
 */
public record JobPage<S extends JobStatus>(List<S> items, long total) {}
