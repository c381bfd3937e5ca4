/** Version 1 of each stored format. Every later release must open these. */
export const STORED = [
  '{"type":"Matrix","version":1,"rows":2,"columns":2,"data":[1,"NaN","-0","-Infinity"]}',
  '{"type":"Pca","version":1,"mean":[3,4],"components":[[0.6,0.8]],"variances":[2],"totalVariance":2,'
  + '"deviations":[3,4]}',
  '{"type":"Polynomial","version":1,"coefficients":[1,2,3],"squaredResidual":0,"weights":[14.125,16.5,3.375],'
  + '"centre":0.75,"radius":0.75,"tExponent":-1,"yExponent":0}',
  '{"type":"Regression","version":1,"intercept":0,"coefficients":[1.1],"interceptError":"NaN","standardErrors":["NaN"],'
  + '"covariance":{"type":"Matrix","version":1,"rows":2,"columns":2,"data":["NaN","NaN","NaN","NaN"]},'
  + '"rSquared":1,"squaredResidual":0,"rank":2,"centre":[2.5],"level":2.75}',
];
