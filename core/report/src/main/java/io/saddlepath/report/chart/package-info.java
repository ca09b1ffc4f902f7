/** Line charts, bars and maps as SVG. They carry their own styling, so that a figure stands alone. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.chart;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
