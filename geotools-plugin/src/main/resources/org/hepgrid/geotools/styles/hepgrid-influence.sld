<?xml version="1.0" encoding="UTF-8"?>
<!-- The colours are ColorBrewer's PuOr (Cynthia Brewer), which colour-blind readers can tell apart. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hepgrid-influence</Name>
    <UserStyle>
      <Title>Station influence</Title>
      <Abstract>The change in the survey's estimate when each station is left out: of egg production, or of the index if env sets a value.</Abstract>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="hep:StationInfluence">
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
          <Title>Without the station, the estimate falls over 20%</Title>
          <ogc:Filter><ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-20.0</ogc:Literal></ogc:PropertyIsLessThan></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#b35806</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Falls 5% to 20%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-20.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-5.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#f1a340</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Falls 1% to 5%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-5.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-1.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#fee0b6</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Changes under 1%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>-1.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>1.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#f7f7f7</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Rises 1% to 5%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>1.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>5.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#d8daeb</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Rises 5% to 20%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>5.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>20.0</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#998ec3</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>Rises 20% or more</Title>
          <ogc:Filter><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>change_percent</ogc:PropertyName><ogc:Literal>20.0</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#542788</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>No estimate of the change</Title>
          <ogc:Filter><ogc:PropertyIsNull><ogc:PropertyName>change_percent</ogc:PropertyName></ogc:PropertyIsNull></ogc:Filter>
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
