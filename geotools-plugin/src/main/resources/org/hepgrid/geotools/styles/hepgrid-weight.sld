<?xml version="1.0" encoding="UTF-8"?>
<!-- The colours are ColorBrewer's YlGnBu (Cynthia Brewer), which colour-blind readers can tell apart. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hepgrid-weight</Name>
    <UserStyle>
      <Title>Station weight</Title>
      <Abstract>Each station's area of influence, coloured by its share of the survey's weight.</Abstract>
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
          <Title>Weight under 0.25% of the survey</Title>
          <ogc:Filter><ogc:PropertyIsLessThan><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.0025</ogc:Literal></ogc:PropertyIsLessThan></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffcc</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>0.25% to 0.5%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.0025</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.005</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#c7e9b4</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>0.5% to 1%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.005</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.01</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#7fcdbb</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>1% to 2%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.01</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.02</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#41b6c4</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>2% to 4%</Title>
          <ogc:Filter><ogc:And>
            <ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.02</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo>
            <ogc:PropertyIsLessThan><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.04</ogc:Literal></ogc:PropertyIsLessThan>
          </ogc:And></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#2c7fb8</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#404040</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Title>4% or more</Title>
          <ogc:Filter><ogc:PropertyIsGreaterThanOrEqualTo><ogc:PropertyName>weight</ogc:PropertyName><ogc:Literal>0.04</ogc:Literal></ogc:PropertyIsGreaterThanOrEqualTo></ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#253494</CssParameter></Fill>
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
