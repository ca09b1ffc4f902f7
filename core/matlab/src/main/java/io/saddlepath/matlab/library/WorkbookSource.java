package io.saddlepath.matlab.library;

import io.saddlepath.matlab.value.Value;
import java.util.List;

/** Reads workbooks for {@code xlsread}. It is found as a service, since the readers of users' tables build on this module. */
public interface WorkbookSource {
    /** The rows of a sheet, each cell a number, a text or an empty matrix. The sheet is a name, or a number from 1. */
    List<List<Value>> rows(String file, byte[] bytes, String sheet);
}
