/** Child processes that never outlive their owner for long. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.localstack.process;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
