package io.saddlepath.report.chart;

import io.saddlepath.report.markup.Element;

/** One panel of a figure. */
public sealed interface Chart permits LineChart, BarChart, TileMap {
    int height(int width);

    Element draw(int width);
}
