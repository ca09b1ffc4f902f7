/** A study, the comparison that answers it, and the messages that carry both. */
@NullMarked
@API(status = API.Status.STABLE)
package io.saddlepath.contracts.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
