/** HTML and SVG, built so that text cannot become markup. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.markup;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
