/** The linear algebra that EJML lacks or leaves unchecked. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.engine.linalg;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
