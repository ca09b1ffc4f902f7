/** Work made of many solves: rule searches, grids and random draws. */
@NullMarked
@API(status = API.Status.INTERNAL)
package io.saddlepath.study.sweep;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
