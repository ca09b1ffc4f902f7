/** Tables as people save them: delimited text and workbooks, in any encoding and number format. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.inputs.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
