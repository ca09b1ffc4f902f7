/** Results as tidy tables with every digit, in CSV files and a workbook. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
