package io.saddlepath.engine.estimation;

/** A shock's deviation in one period of the sample, from 0: the size itself, or so many times the usual one. */
public record ShockSize(int period, int shock, double size, boolean isScale) {}
