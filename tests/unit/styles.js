// Jest loads this in place of every style sheet: jsdom lays nothing out.
module.exports = {}
