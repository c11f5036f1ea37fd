<?xml version="1.0" encoding="UTF-8"?>
<!-- The colours are ColorBrewer's YlOrBr (Cynthia Brewer), which colour-blind readers can tell apart. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hepgrid-density</Name>
    <UserStyle>
      <Title>Station density</Title>
      <Abstract>Each station's area of influence, coloured by its mean catch per 10 m²: eggs, unless env sets another value.</Abstract>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="hep:AreasOfInfluence">
            <ogc:Function name="parameter"><ogc:Literal>data</ogc:Literal></ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>survey</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>survey</ogc:Literal><ogc:Literal>last</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>value</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>value</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>weights</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>weights</ogc:Literal></ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <Title>None caught (0)</Title>
          <ogc:Filter><ogc:PropertyIsEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>0.0</ogc:Literal></ogc:PropertyIsEqualTo></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d1e5f0</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Under 1 per 10 m²</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>0.0</ogc:Literal></ogc:PropertyIsGreaterThan>
            <ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>1.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffd4</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>1 to 10 per 10 m²</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>1.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>10.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fee391</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>10 to 100 per 10 m²</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>10.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>100.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fec44f</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>100 to 1,000 per 10 m²</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>100.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>1000.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fe9929</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>1,000 to 10,000 per 10 m²</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>1000.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>10000.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d95f0e</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>10,000 or more per 10 m²</Title>
          <ogc:Filter><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>10000.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#993404</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>No value, or negative</Title>
          <ogc:Filter><ogc:Or><ogc:PropertyIsNull><ogc:PropertyName>station_mean</ogc:PropertyName></ogc:PropertyIsNull><ogc:PropertyIsLessThan><ogc:PropertyName>station_mean</ogc:PropertyName><ogc:Literal>0.0</ogc:Literal></ogc:PropertyIsLessThan></ogc:Or></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#636363</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Station</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThan><ogc:PropertyName>area_km2</ogc:PropertyName><ogc:Literal>0</ogc:Literal></ogc:PropertyIsGreaterThan>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>longitude</ogc:PropertyName><ogc:Literal>-180</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>latitude</ogc:PropertyName><ogc:Literal>-90</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
          </ogc:And></ogc:Filter>
          <PointSymbolizer>
            <!-- The centroid, moved to the station. A point made from the two numbers alone would
                 have no CRS, and so would not be reprojected. -->
            <Geometry>
              <ogc:Function name="offset">
                <ogc:Function name="centroid"><ogc:PropertyName>geom</ogc:PropertyName></ogc:Function>
                <ogc:Sub>
                  <ogc:PropertyName>longitude</ogc:PropertyName>
                  <ogc:Function name="getX"><ogc:Function name="centroid"><ogc:PropertyName>geom</ogc:PropertyName></ogc:Function></ogc:Function>
                </ogc:Sub>
                <ogc:Sub>
                  <ogc:PropertyName>latitude</ogc:PropertyName>
                  <ogc:Function name="getY"><ogc:Function name="centroid"><ogc:PropertyName>geom</ogc:PropertyName></ogc:Function></ogc:Function>
                </ogc:Sub>
              </ogc:Function>
            </Geometry>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill><CssParameter name="fill">#000000</CssParameter></Fill>
                <Stroke><CssParameter name="stroke">#ffffff</CssParameter></Stroke>
              </Mark>
              <Size>6</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
