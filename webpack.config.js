// The library. The demo's, the tests' and the app's configurations are in scripts/webpack.
module.exports = require('./scripts/webpack/library.js')
