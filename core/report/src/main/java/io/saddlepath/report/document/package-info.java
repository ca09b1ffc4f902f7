/** A report as sections of text, tables and figures, and its rendering as HTML and LaTeX. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.report.document;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
