package io.saddlepath.reportservice;

import io.saddlepath.contracts.study.StudyStatus;
import java.util.List;

/**
 * Part of the list of studies.
 *
 * @param total the length of the whole list
 */
public record StudyPage(List<StudyStatus> items, long total) {}
