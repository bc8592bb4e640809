// The library. The demo's, the tests' and the app's configurations are in scripts/webpack.
const path = require('node:path')
const { libraryConfigs } = require('./scripts/webpack/library.js')

module.exports = libraryConfigs(path.join(__dirname, 'src'), path.join(__dirname, 'dist'))
